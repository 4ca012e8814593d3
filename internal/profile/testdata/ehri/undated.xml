<ead> <!-- want eadid -->
  <archdesc level="fonds"> <!-- want origination langmaterial custodhist otherfindaid originalsloc altformavail bibliography odd note scopecontent controlaccess -->
    <processinfo><p>Described by staff.</p></processinfo> <!-- want processinfo-date -->
  </archdesc>
</ead>
