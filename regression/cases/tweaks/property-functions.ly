\version "2.24.0"
\header { texidoc = "The functions behind `\\override`, `\\revert`, `\\set`, `\\unset` and `\\tweak` do as those do." }
{ \propertyOverride NoteHead.font-size #3 c''4 \propertyRevert NoteHead.font-size c''
  \propertySet Voice.fontSize #-4 c'' \propertyUnset Voice.fontSize c''
  \propertyTweak style #'cross c''1 }
