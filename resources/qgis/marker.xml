      <symbol name="%1" type="marker" alpha="1">
        <layer class="SimpleMarker" enabled="1">
          <prop k="color" v="%2"/>
          <prop k="size" v="2.8"/>
          <prop k="outline_color" v="255,255,255,255"/>
          <prop k="joinstyle" v="round"/>
        </layer>
      </symbol>
