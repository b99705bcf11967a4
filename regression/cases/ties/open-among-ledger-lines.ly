\version "2.24.0"
\header {
  texidoc = "An open tie keeps off the ledger lines of its chord, and a lone one may curve toward
    its stem's side of the staff."
}
{
  r4 \stemUp <f'' a'' beses''>2.\repeatTie
  \stemDown g'4..\laissezVibrer r16 r2
  \stemUp <a' eisis'' f'' b''>2.~ \stemDown q4
}
