<eadgrp>
<ead><archdesc level="collection"><did><unittitle>Harbor Survey records</unittitle><unitid>MS 101</unitid><unitdate>1900</unitdate><physdesc><extent>2 volumes</extent></physdesc></did></archdesc></ead>
<ead><archdesc level="collection"><did><unittitle>Copies</unittitle><unitdate>1900</unitdate><physdesc><extent>2 volumes</extent></physdesc>
  <unitid>ms 101</unitid> <!-- want identifier-repeated -->
</did></archdesc></ead>
<ead><archdesc level="collection"><did><unittitle>More</unittitle><unitdate>1900</unitdate><physdesc><extent>2 volumes</extent></physdesc>
  <unitid>Manuscript collection number 101 of the Harbor Archives</unitid> <!-- want identifier-too-long -->
</did></archdesc></ead>
</eadgrp>
