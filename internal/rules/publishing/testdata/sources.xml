<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink">
<frontmatter><titlepage><publisher>Mill Library</publisher> <!-- want always-dropped -->
  <list><item>Encoded by a volunteer</item></list> <!-- want title-page-published -->
  <list audience="internal"><item>Checked by staff</item></list>
</titlepage></frontmatter>
<archdesc level="collection"><did><unittitle>Mill records</unittitle><unitid>MS 1</unitid><unitdate normal="1900">1900</unitdate><physdesc><extent>2 volumes</extent></physdesc></did>
<odd type="levelOfDetail"><p>Partial</p></odd> <!-- want atom-field-unnamed -->
<odd type="statusDescription"><head>Status</head><p>Draft</p></odd>
<dsc>
<c level="series"><did><unittitle>Staff files</unittitle></did>
  <odd type="publicationStatus"><p>Draft</p></odd> <!-- want draft-published atom-field-unnamed -->
</c>
<c level="series"><did><unittitle>Dossiers</unittitle></did>
  <odd type="publicationStatus" audience="internal"><head>Statut</head><p>Ébauche</p></odd> <!-- want draft-published -->
</c>
<c level="series"><did><unittitle>Letters</unittitle></did><odd type="publicationStatus"><head>Status</head><p>Published</p></odd></c>
<c level="series" audience="internal"><did><unittitle>Wills</unittitle></did><odd type="publicationStatus"><head>Status</head><p>Draft</p></odd></c>
</dsc>
</archdesc>
</ead>
