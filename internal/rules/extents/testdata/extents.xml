<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink">
<archdesc level="collection">
<did><unittitle>Harbor Survey records</unittitle><unitid>MS 101</unitid><unitdate>1900</unitdate><physdesc><extent>2 volumes</extent></physdesc></did>
<dsc>
  <c level="file"><did>
    <unittitle>Letters</unittitle>
    <physdesc><extent>2 1/2 linear feet</extent></physdesc> <!-- want extent-misread -->
    <physdesc><extent>2 35 mm films</extent></physdesc>
    <physdesc><extent>1.200 sheets</extent></physdesc> <!-- want extent-misread -->
    <physdesc><extent>1.250 linear feet</extent></physdesc>
    <physdesc><extent>16 mm film</extent></physdesc> <!-- want extent-misread -->
    <physdesc><extent>1912 diary</extent></physdesc> <!-- want extent-misread -->
    <physdesc><extent>1912 letters</extent></physdesc>
    <physdesc><extent>5 inches of letters</extent></physdesc>
    <physdesc><extent unit="pages">9 pp.</extent></physdesc>
    <physdesc><dimensions unit="mm">210 x 150</dimensions></physdesc> <!-- want dimensions-unit-dropped -->
    <physdesc><dimensions label="Mount">21 x 15 cm</dimensions></physdesc> <!-- want dimensions-unit-dropped -->
    <physdesc><dimensions unit="mm" label="Dimensions">21 x 15 cm</dimensions></physdesc>
    <physdesc><extent unit="boxes">12</extent></physdesc> <!-- want extent-unit-dropped -->
    <physdesc><extent unit="boxes">1 box</extent></physdesc>
    <physdesc><extent>3 volumes</extent>, bound in calf</physdesc> <!-- want physdesc-text-dropped -->
    <physdesc><extent>3 word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word </extent></physdesc> <!-- want list-value-too-long -->
  </did></c>
</dsc>
</archdesc>
</ead>
