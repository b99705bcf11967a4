\version "2.24.0"
\header { texidoc = "Limits on the systems of a page that contradict each other are both ignored." }
\paper { % expect warning: ignoring min-systems-per-page and max-systems-per-page
  #(set-paper-size "a7")
  min-systems-per-page = 4 max-systems-per-page = 1
}
{ g'1 \break a' \break b' }
