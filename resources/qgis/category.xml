      <category value="%1" symbol="%2" label="%3" render="true"/>
