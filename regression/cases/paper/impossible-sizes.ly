\version "2.24.0"
\header {
  texidoc = "A staff size of nothing is an error, and a paper of no height is unknown. The music is
    set as usual."
}
#(set-global-staff-size 0) % expect error: a staff size must be a positive number
#(set-default-paper-size '(cons (* 50 mm) 0)) % expect warning: Unknown paper size
#(set-default-paper-size '(cons 0 (* 50 mm))) % expect warning: Unknown paper size
{ c'1 }
