<!DOCTYPE ead SYSTEM "ead.dtd" [
  <!ELEMENT local - O (#PCDATA)> <!-- want xml-doctype -->
  <!ELEMENT other (#PCDATA|emph)*>
  <!ENTITY header PUBLIC "-//Harbor A&M//EN" "header.xml"> <!-- want xml-doctype -->
  <!ENTITY guide "harbor%20guide.pdf"> <!-- want xml-bare-character -->
  <!ENTITY maps "Maps & Charts"> <!-- want xml-bare-character -->
  <!ENTITY tides "Tides &amp; Currents, 50&#37;">
]>
<ead xmlns:xlink="http://www.w3.org/1999/xlink">
<archdesc level="collection">
<did><unittitle>Harbor records</unittitle><unitid>1</unitid><unitdate normal="1900">1900</unitdate><physdesc><extent>2 volumes</extent></physdesc></did>
<odd><p>Pasted<?xml:namespace prefix = o ?></p></odd> <!-- want xml-instruction -->
<odd><p>Typed<?filetitle Harbor ?></p></odd>
<odd xmlns:xlink=""><p>Text</p></odd> <!-- want xml-namespace -->
<odd xml:base="parts/note.xml"><p>Text</p></odd> <!-- want xml-base -->
<odd xml:base="http://example.org/"><p xml:base="note.xml">Text</p></odd>
<odd><p><extref xmlns:x="http://www.w3.org/1999/xlink" xlink:href="a" x:href="a">A</extref></p></odd> <!-- want xml-attribute-repeated -->
</archdesc>
</ead>
