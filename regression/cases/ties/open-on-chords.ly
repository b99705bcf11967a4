\version "2.24.0"
\header { texidoc = "Ties that hang from a chord, or lead into one, keep close to their heads." }
{ <b' e''>2.\repeatTie r4 <e' g' a'>1\repeatTie <d'' e''>2\laissezVibrer d'8\laissezVibrer r4. }
