<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink">
<archdesc level="collection">
<did><unittitle>Harbor Survey records</unittitle><unitid>MS 101</unitid><unitdate>1900</unitdate><physdesc><extent>2 volumes</extent></physdesc></did>
<controlaccess>
  <persname authfilenumber="n1">Ames, Ada</persname>
  <persname authfilenumber="n1">Ames, Ada.</persname>
  <persname authfilenumber="n1">Byrd, Bo</persname> <!-- want names-merged -->
  <corpname authfilenumber="N1">Harbor Board</corpname> <!-- want authority-id-shared -->
  <name>Ames</name> <!-- want name-dropped -->
  <subject>Harbors -- Maine</subject> <!-- want subject-subdivided -->
  <subject authfilenumber="sh1">Tides</subject> <!-- want authority-id-dropped -->
  <subject source="lcsh"/> <!-- want element-empty -->
  <subject/>
</controlaccess>
<controlaccess>
  <head> </head> <!-- want closed-early -->
  <subject>Lighthouses</subject>
</controlaccess>
<dao xlink:href="a.pdf"/> <!-- want dao-title-missing -->
<dao href="a.pdf" xlink:title="Plan"/> <!-- want dao-address-missing -->
<daogrp>
  <daoloc xlink:href="b.pdf" xlink:title="Soundings"/> <!-- want link-title-dropped -->
</daogrp>
</archdesc>
</ead>
