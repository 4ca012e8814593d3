<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink">
<archdesc level="collection"><did><unittitle>Mill records</unittitle><unitid>MS 1</unitid><unitdate normal="1900">1900</unitdate><physdesc><extent>2 volumes</extent></physdesc></did>
<bibliography><head>Bibliography</head><bibliography><bibref>On mills.</bibref></bibliography></bibliography> <!-- want note-left-empty -->
<bibliography><head>Bibliography</head><list><item>On dams.</item></list></bibliography> <!-- want note-left-empty -->
<bibliography><p>Works used:</p><bibliography><bibref>On weirs.</bibref></bibliography></bibliography>
</archdesc>
</ead>
