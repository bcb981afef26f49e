<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.rigroute.RigRoute</id>
  <name>RigRoute</name>
  <summary>Plan roads and routes for drill rigs</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      From an elevation model and a table of holes, RigRoute finds roads that keep to a grade limit, and the rig
      routes that best trade distance against an even share of drilling or an early finish. The plan that you choose
      has dates and costs, and is exported for GIS, CAD and GPS.
    </p>
  </description>
  <launchable type="desktop-id">org.rigroute.RigRoute.desktop</launchable>
  <provides>
    <binary>rigroute</binary>
    <binary>rigroute-cli</binary>
    <mediatype>application/x-rigroute</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
