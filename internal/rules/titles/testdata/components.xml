<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink">
<archdesc level="collection">
<did><unittitle>Harbor Survey records</unittitle><unitid>MS 101</unitid><unitdate>1900</unitdate><physdesc><extent>2 volumes</extent></physdesc></did>
<dsc>
  <p>Ask staff first.</p> <!-- want prose-dropped -->
  <c><did><unittitle>No level</unittitle></did></c> <!-- want level-missing -->
  <c level="otherlevel" otherlevel="bundle"><did><unittitle>Named level</unittitle></did></c>
  <c level="file"><did><unitid>7</unitid></did></c> <!-- want component-untitled -->
  <c level="file" id="a b"><did><unittitle>Space</unittitle></did></c> <!-- want id-invalid -->
  <c level="file" id="ref1"><did><unittitle>First</unittitle></did>
    <c level="item" id="REF1"><did><unittitle>Second</unittitle></did></c> <!-- want id-repeated -->
  </c>
  <c level="file">
    <head>Part one</head> <!-- want heading-dropped -->
    <did>
      <unittitle>Map 🗺</unittitle> <!-- want four-byte-character -->
      <unittitle>Chart</unittitle> <!-- want title-dropped -->
      <unitid>1</unitid>
      <unitid>2</unitid> <!-- want unitid-dropped -->
      <unitid type="former">3</unitid>
      <unitid type="">4</unitid> <!-- want attribute-empty -->
      <unitid type="ark"><extref>ark:/1/2</extref></unitid> <!-- want ark-link -->
      stray words <!-- want text-dropped -->
    </did>
  </c>
  <c level="file"><did><unittitle>Page <link>one</link></unittitle></did></c> <!-- want title-markup -->
  <c level="file"><did><unittitle>Letter to &lt;illegible&gt;</unittitle></did></c> <!-- want literal-markup -->
  <c level="file"><did><unittitle>Letters, <unitdate>1910</unitdate>, copies</unittitle></did></c> <!-- want title-gap -->
  <c level="file"><did><unittitle>Letters, <unitdate>1910</unitdate></unittitle></did></c> <!-- want title-trailing-comma -->
  <c level="file"><did><unittitle>Letters <unitdate>1910</unitdate></unittitle></did></c>
  <c level="file "><did><unittitle>Padded</unittitle></did></c> <!-- want list-value-padded -->
  <c level="series"><did><unittitle>Outer</unittitle></did>
    <c level="file"/></c> <!-- want component-untitled element-left-open -->
</dsc>
</archdesc>
</ead>
