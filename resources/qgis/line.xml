      <symbol name="%1" type="line" alpha="1">
        <layer class="SimpleLine" enabled="1">
          <prop k="line_color" v="%2"/>
          <prop k="line_width" v="0.7"/>
          <prop k="capstyle" v="round"/>
          <prop k="joinstyle" v="round"/>
        </layer>
      </symbol>
