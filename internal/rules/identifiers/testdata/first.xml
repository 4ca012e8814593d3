<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink">
<archdesc level="collection">
<did>
  <unitid type="former">Old 7</unitid> <!-- want identifier-wrong-kind -->
  <unitid type="call number">MS 1</unitid>
  <unitid type="ark">ark:/99999/fk4mill</unitid> <!-- want ark-dropped -->
  <unittitle>Mill records</unittitle><unitdate normal="1900">1900</unitdate><physdesc><extent>2 volumes</extent></physdesc>
</did>
<dsc>
<c level="file"><did><unittitle>A</unittitle><unitid type="aspace_uri">/repositories/2/archival_objects/7</unitid></did></c> <!-- want identifier-wrong-kind -->
<c level="file"><did><unittitle>B</unittitle><unitid>1.2</unitid><unitid type="aspace_uri">/repositories/2/archival_objects/8</unitid></did></c>
<c level="file"><did><unittitle>C</unittitle><unitid type="former">Old 9</unitid></did></c>
<c level="file"><did><unittitle>D</unittitle><unitid type="ark">ark:/99999/fk4d</unitid></did><odd><p>ark:/99999/fk4d</p></odd></c>
</dsc>
</archdesc>
</ead>
