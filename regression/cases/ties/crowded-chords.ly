\version "2.24.0"
\header { texidoc = "Ties of neighbouring notes in a chord turn away from each other, on every step of the staff." }
{ <e' f'>4~ q <f' g' a'>~ q <a' b'>~ q <b' c'' d''>~ q <c'' d'' e'' f''>~ q <g' a' c'' d''>~ q
  <f' g' b'>4.~ q8 <a' c'' d''>4.~ q8 <g' b' d'' e''>2.~ q4 }
