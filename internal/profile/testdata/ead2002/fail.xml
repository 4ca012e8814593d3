<ead>
  <eadheader> <!-- want element-missing -->
    <eadid>ms101</eadid>
  </eadheader>
  <archdesc> <!-- want attribute-missing -->
    <did>
      <unittitle id="title" color="red">Harbor Survey records</unittitle> <!-- want attribute-unknown -->
      <unitdate type="range" id="title">1900-1950</unitdate> <!-- want attribute-value id-repeated -->
      <container parent="box">2</container> <!-- want reference-dangling -->
      <p>Soundings.</p> <!-- want element-not-allowed -->
      <size>2 boxes</size> <!-- want element-unknown -->
    </did>
    <scopecontent><p>Soundings.</p><head>Scope</head></scopecontent> <!-- want element-order -->
    <odd>Damp.<p>Some mold.</p></odd> <!-- want text-not-allowed -->
  </archdesc>
</ead>
