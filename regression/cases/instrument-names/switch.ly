\version "2.24.0"
\header { texidoc = "A change of instrument is named over the staff." }
\addInstrumentDefinition "viola" #'((instrumentCueName . "take viola"))
{ e''1 \instrumentSwitch "viola" g'1 }
