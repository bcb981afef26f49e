<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-rigroute">
    <comment>RigRoute project</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.rigroute.RigRoute"/>
    <glob pattern="*.rigroute"/>
  </mime-type>
</mime-info>
