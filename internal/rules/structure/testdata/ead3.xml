<ead xmlns="http://ead3.archivists.org/schema/"> <!-- want not-ead-2002 -->
<control/><archdesc level="collection"><did><unittitle>Letters</unittitle></did></archdesc>
</ead>
