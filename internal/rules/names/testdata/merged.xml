<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink">
<archdesc level="collection">
<did><unittitle>Mill records</unittitle><unitid>MS 1</unitid><unitdate normal="1900">1900</unitdate><physdesc><extent>2 volumes</extent></physdesc></did>
<controlaccess>
  <persname source="lcnaf" authfilenumber="n1">Roe, Pat</persname>
  <persname source="lcnaf" authfilenumber="n2">Roe, Pat</persname> <!-- want namesakes-merged -->
  <persname source="local" authfilenumber="n3">Roe, Pat</persname>
  <persname source="lcnaf">Roe, Pat</persname>
  <corpname>Harbor Board</corpname>
  <corpname authfilenumber="n4">Harbor Board</corpname> <!-- want authority-id-lost -->
  <persname>Poe, Sam</persname>
  <persname audience="external">Poe, Sam</persname> <!-- want agent-publication-lost -->
  <persname audience="external">Doe, Al</persname>
  <persname>Doe, Al</persname>
  <persname audience="internal">Doe, Al</persname> <!-- want agent-publication-lost -->
  <geogname source="local">Peru</geogname>
  <geogname source="lcsh">Perú</geogname> <!-- want subject-spelling-replaced -->
  <geogname source="tgn">Peru</geogname>
  <subject source="lcsh">PERU</subject>
  <corpname>Harbor Board. Harbor Board. Harbor Board. Harbor Board. Harbor Board. Harbor Board. Harbor Board. Harbor Board. Harbor Board. Harbor Board. Harbor Board. Harbor Board. Harbor Board. Harbor Board. Harbor Board. Harbor Board. Harbor Board. Harbor Board. Lighthouse Committee</corpname> <!-- want name-cut -->
  <corpname>Harbor Board. Harbor Board. Harbor Board. Harbor Board. Harbor Board. Harbor Board. Harbor Board. Harbor Board. Harbor Board. Harbor Board. Harbor Board. Harbor Board. Harbor Board. Harbor Board. Harbor Board. Harbor Board. Harbor Board. Harbor Board. Sea</corpname>
</controlaccess>
</archdesc>
</ead>
