  <labeling type="simple">
    <settings>
      <text-style fieldName="%1" fontSize="8" textColor="30,30,30,255" textOpacity="1">
        <text-buffer bufferDraw="1" bufferSize="0.8" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="1"/>
      </text-style>
      <placement placement="0" dist="1.6" distUnits="MM"/>
      <rendering drawLabels="1"/>
    </settings>
  </labeling>
