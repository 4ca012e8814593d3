<ead xmlns="urn:isbn:1-931666-22-9">
<eadheader><eadid>ms3</eadid><filedesc><titlestmt><titleproper>Guide</titleproper></titlestmt></filedesc></eadheader>
<archdesc level="collection">
<did>
<unittitle>Papers</unittitle><unitid>MS 3</unitid><unitdate normal="1900/1950">1900-1950</unitdate>
<physdesc><extent>2 cubic_feet</extent></physdesc>
</did>
<dsc><p>Ask staff first.</p></dsc>
</archdesc>
</ead>
