\version "2.24.0"
\header { texidoc = "A substitution turns each opus number round: 12/3 becomes no. 3 of op. 12." }
#(use-modules (ice-9 regex))
\markup #(regexp-substitute/global #f "([0-9]+)/([0-9]+)" "Sonatas 12/3 and 30/1"
                                   'pre "no. " 2 " of op. " 1 'post)
