<?xml version="1.0" encoding="UTF-8"?>
<codeBook xmlns="ddi:codebook:2_5" version="2.5">
<fileDscr><fileTxt><fileName>whole.dat</fileName><fileStrc type="rectangular"/><fileType charset="ISO-8859-1"/></fileTxt></fileDscr>
<dataDscr>
<var ID="stratum" name="stratum" dcml="0"><location StartPos="1" EndPos="2" width="2"/>
  <labl></labl><varFormat type="numeric"/></var>
<var ID="psu" name="psu" dcml="0"><location StartPos="3" EndPos="3" width="1"/>
  <labl></labl><varFormat type="numeric"/></var>
<var ID="weight" name="weight" dcml="2"><location StartPos="4" EndPos="9" width="6"/>
  <labl></labl><varFormat type="numeric"/></var>
<var ID="sex" name="sex" dcml="0"><location StartPos="10" EndPos="10" width="1"/>
  <labl></labl>
  <catgry><catValu>1</catValu><labl>Male</labl></catgry>
  <catgry><catValu>2</catValu><labl>Female</labl></catgry><varFormat type="numeric"/></var>
<var ID="income" name="income" dcml="0"><location StartPos="11" EndPos="15" width="5"/>
  <labl>Monthly income</labl><catgry missing="Y"><catValu>99999</catValu><labl>Refused</labl></catgry><varFormat type="numeric"/></var>
</dataDscr>
</codeBook>
