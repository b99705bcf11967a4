\version "2.24.0"
\header {
  texidoc = "Open ties and the outer ties of a chord keep off the ledger lines, and a lone open
    tie curves away from its stem."
}
{
  r4 \stemUp <f'' a'' beses''>2.\repeatTie
  \stemDown g'4..\laissezVibrer r16 r2
  \stemUp <a' eisis'' f'' b''>2.~ \stemDown q4
}
