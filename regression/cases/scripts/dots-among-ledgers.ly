\version "2.24.0"
\header { texidoc = "Dots on the stem side of far notes keep off the ledger lines." }
{ \stemDown f4^. g^. a^. b^. \stemUp e'''_. d'''_. c'''_. b''_. }
