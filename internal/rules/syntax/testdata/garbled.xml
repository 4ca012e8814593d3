<ead><archdesc level="collection"><did><unittitle>Harbor Survey records</unittitle><unitid>MS 101</unitid><unitdate>1900</unitdate><physdesc><extent>2 volumes</extent></physdesc></did>
<odd><p>CafÃ© <emph>and</emph> Leeâ€™s</p></odd> <!-- want text-garbled -->
<odd><p>Café, „Gruß“</p></odd>
</archdesc></ead>
