<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink">
<archdesc level="collection">
<did><unittitle>Harbor Survey records</unittitle><unitid>MS 101</unitid><unitdate>1900</unitdate><physdesc><extent>2 volumes</extent></physdesc></did>
<acqinfo audience="internal"><p>Bought for $500.</p></acqinfo>
<acqinfo audience="Internal"><p>Bought for $600.</p></acqinfo> <!-- want internal-published -->
<processinfo><p>Sorted.</p>
  <p audience="internal">Badly.</p> <!-- want internal-published -->
  <list audience="internal"><item>Redo</item></list>
</processinfo>
<dsc>
  <c level="series" audience="internal"><did><unittitle>Closed</unittitle></did>
    <c level="file"><did><unittitle>Closed with it</unittitle></did></c>
  </c>
  <c level="file" audience="internal"><did><unittitle>Scanned</unittitle><dao xlink:href="a.pdf" xlink:title="Scan"/></did></c> <!-- want internal-published -->
</dsc>
</archdesc>
</ead>
