<ead>
  <eadheader>
    <eadid>ms101</eadid>
    <filedesc><titlestmt><titleproper>Guide to the Harbor Survey records</titleproper></titlestmt></filedesc>
  </eadheader>
  <archdesc level="collection">
    <did><unittitle id="title">Harbor Survey records</unittitle><container id="box">1</container><container parent="box">2</container></did>
    <scopecontent><head>Scope</head><p>Soundings.</p></scopecontent>
  </archdesc>
</ead>
