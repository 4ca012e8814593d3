<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink">
<archdesc level="collection">
<did><unittitle>Harbor Survey records</unittitle><unitid>MS 101</unitid><unitdate>1900</unitdate><physdesc><extent>2 volumes</extent></physdesc></did> <!-- want normal-missing -->
<dsc>
  <c level="file"><did>
    <unitdate normal="1950/1900">1950-1900</unitdate> <!-- want date-reversed -->
    <unitdate normal="1900-02-29">29 February</unitdate> <!-- want date-invalid -->
    <unitdate normal="1500-02-29">a leap year by the old calendar</unitdate>
    <unitdate type="Inclusive">1900</unitdate> <!-- want date-type -->
    <unitdate normal="19000101">1 January 1900</unitdate> <!-- want normal-dropped -->
    <unitdate normal="1900/">from 1900</unitdate>
    <unitdate normal="1900-1950"/> <!-- want element-empty -->
    <unitdate normal="1900/9999">ongoing</unitdate> <!-- want date-in-future -->
    <unitdate normal="1910/1920">1910-1930</unitdate> <!-- want normal-contradicted -->
    <unitdate normal="1925/1929">late 1920s</unitdate>
    <unitdate>word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word </unitdate> <!-- want value-too-long -->
  </did></c>
  <c level="file"><did>
    <unitdate normal="1900/1950">1900-1950</unitdate>
    <unitdate type="bulk" normal="1940/1950-06">1940-1950</unitdate>
    <unitdate type="bulk" normal="1940/1960">1940-1960</unitdate> <!-- want bulk-outside-inclusive -->
  </did></c>
  <c level="file"><did>
    <unitdate type="bulk">1940</unitdate> <!-- want bulk-without-inclusive -->
  </did></c>
</dsc>
</archdesc>
</ead>
