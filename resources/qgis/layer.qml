<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="%1">
  <renderer-v2 type="%2" attr="%3">
    <categories>
%4    </categories>
    <symbols>
%5    </symbols>
  </renderer-v2>
%6</qgis>
