\version "2.24.0"
\header { texidoc = "An accidental tucks under a higher note before it." }
{ \stemUp a''32 cis' a'' dis' a'' eis' a'' fis' r4 r2 }
