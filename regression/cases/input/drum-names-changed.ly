\version "2.24.0"
\header {
  texidoc = "A drum name that is added after the first drum music is known from then on, and the
    last entry for a name counts."
}
\drums { bd2 sn }
drumPitchNames = #(append drumPitchNames '((kick . bassdrum) (sn . hihat)))
\drums { kick2 sn }
