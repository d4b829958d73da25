<?xml version="1.0" encoding="UTF-8"?>
<codeBook xmlns="ddi:codebook:2_5" version="2.5">
<fileDscr><fileTxt><fileName>households.dat</fileName><fileStrc type="hierarchical"><recGrp recidvar="RECTYPE" rectype="P"/><recGrp recidvar="RECTYPE" rectype="H"/></fileStrc><fileType charset="ISO-8859-1"/></fileTxt></fileDscr>
<dataDscr>
<var ID="RECTYPE" name="RECTYPE" dcml="0" rectype="H P"><location StartPos="1" EndPos="1" width="1"/>
  <labl>Record type</labl>
  <catgry><catValu>H</catValu><labl>Household</labl></catgry>
  <catgry><catValu>P</catValu><labl>Person</labl></catgry><varFormat type="character"/></var>
<var ID="SERIAL" name="SERIAL" dcml="0" rectype="H P"><location StartPos="2" EndPos="4" width="3"/>
  <labl>Household</labl><varFormat type="numeric"/></var>
<var ID="STATE" name="STATE" dcml="0" rectype="H"><location StartPos="5" EndPos="6" width="2"/>
  <labl>State</labl><varFormat type="numeric"/></var>
<var ID="PERNUM" name="PERNUM" dcml="0" rectype="P"><location StartPos="5" EndPos="6" width="2"/>
  <labl>Person</labl><varFormat type="numeric"/></var>
<var ID="PERWT" name="PERWT" dcml="1" rectype="P"><location StartPos="7" EndPos="10" width="4"/>
  <labl>Weight</labl><varFormat type="numeric"/></var>
</dataDscr>
</codeBook>
