<?xml version="1.0" encoding="UTF-8"?>
<codeBook xmlns="ddi:codebook:2_5" version="2.5">
<fileDscr><fileTxt><fileName>extract.dat</fileName><fileStrc type="rectangular"/><fileType charset="ISO-8859-1"/></fileTxt></fileDscr>
<dataDscr>
<var ID="SEX" name="SEX" dcml="0"><location StartPos="1" EndPos="2" width="2"/>
  <labl>Sex</labl>
  <catgry><catValu>01</catValu><labl>Male</labl></catgry>
  <catgry><catValu>02</catValu><labl>Female</labl></catgry><varFormat type="numeric"/></var>
<var ID="SERIAL" name="SERIAL" dcml="0"><location StartPos="3" EndPos="20" width="18"/>
  <labl>Serial number</labl><varFormat type="numeric"/></var>
<var ID="PERWT" name="PERWT" dcml="2"><location StartPos="21" EndPos="27" width="7"/>
  <labl>Weight</labl><varFormat type="numeric"/></var>
<var ID="INCOME" name="INCOME" dcml="0"><location StartPos="28" EndPos="35" width="8"/>
  <labl>Income &amp; rent</labl><codInstr><![CDATA[Codes99999999 = N.I.U.
Amounts are rounded.]]></codInstr><varFormat type="numeric"/></var>
<var ID="TOWN" name="TOWN" dcml="0"><location StartPos="36" EndPos="43" width="8"/>
  <labl>Town</labl><varFormat type="character"/></var>
</dataDscr>
</codeBook>
