<ead>
  <archdesc level="collection">
    <did><unittitle>Harbor Survey records</unittitle></did> <!-- want resource-extent resource-unitdate resource-unitid -->
  </archdesc>
</ead>
