<ead id="guide">
  <archdesc audience="external" type="inventory"> <!-- want note note note note -->
    <controlaccess>
      <head>Indexing Terms</head>
      <persname encodinganalog="600" source="lcnaf">Doe, Jane</persname> <!-- want term-browse -->
      <famname encodinganalog="600" source="lcnaf">Doe family</famname> <!-- want term-browse -->
      <corpname encodinganalog="610" source="lcnaf">Harbor Survey</corpname> <!-- want term-browse -->
      <subject encodinganalog="650" source="lcsh">Harbors</subject> <!-- want term-browse -->
      <geogname encodinganalog="651" source="lcsh">Gary</geogname> <!-- want term-browse -->
      <genreform encodinganalog="655" source="aat">Maps</genreform> <!-- want term-browse -->
      <occupation encodinganalog="656" source="lcsh">Pilots</occupation> <!-- want term-browse -->
      <function encodinganalog="657" source="aat">Surveying</function> <!-- want term-browse -->
      <title encodinganalog="630">Tide tables</title> <!-- want term-browse -->
      <subject>Tides</subject> <!-- want encodinganalog term-source term-browse -->
    </controlaccess>
  </archdesc>
</ead>
