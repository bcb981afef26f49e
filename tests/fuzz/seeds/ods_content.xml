<content><style name="s"><table-properties display="false"/></style><table name="Holes" style-name="s">
<table-column visibility="collapse" number-columns-repeated="2"/>
<table-row><table-cell number-rows-spanned="2"><p>Hole<s/>id</p></table-cell><table-cell number-columns-spanned="2"><p>UTM</p></table-cell></table-row>
<table-row><covered-table-cell/><table-cell><p>X</p></table-cell><table-cell><p>Y</p></table-cell></table-row>
<table-row number-rows-repeated="2" visibility="visible"><table-cell value-type="float" value="1"><p>H-01</p></table-cell>
<table-cell value-type="time" time-value="PT28H30M45S"><p>28°30'45"</p></table-cell><table-cell value-type="percentage" value="0.5"/>
<table-cell value-type="date" date-value="2027-03-01T06:00:00"/><table-cell formula="=A1"/></table-row>
</table></content>
