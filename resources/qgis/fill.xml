      <symbol name="%1" type="fill" alpha="0.5">
        <layer class="SimpleFill" enabled="1">
          <prop k="color" v="%2"/>
          <prop k="outline_color" v="%2"/>
          <prop k="outline_width" v="0.2"/>
        </layer>
      </symbol>
