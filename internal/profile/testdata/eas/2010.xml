<eac-cpf> <!-- want eac-cpf-2010 -->
  <control><recordId>doe</recordId></control>
</eac-cpf>
