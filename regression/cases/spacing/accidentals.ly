\version "2.24.0"
\header { texidoc = "Accidentals take room only where notes are close." }
{ cis''4 dis'' eis'' fis'' | c''16 des'' ees'' fes'' ges'' aes'' bes'' ces''' r2 }
