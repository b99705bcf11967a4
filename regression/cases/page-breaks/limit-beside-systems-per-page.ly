\version "2.24.0"
\header { texidoc = "With systems-per-page, a limit of one system is ignored, with a warning." }
\paper { % expect warning: ignoring min-systems-per-page and max-systems-per-page
  #(set-paper-size "a8") indent = 0
  systems-per-page = 2 max-systems-per-page = 1
}
{ g'1 \break a' \break b' \break c'' }
