\version "2.26.0"
\header { texidoc = "The paper names the serif font; a grob and a markup each name another, and bold still works." }
\paper { property-defaults.fonts.serif = "DejaVu Serif" }
\markup { paper \override #'(fonts . ((serif . "DejaVu Sans Mono"))) { markup \bold bold } }
{ g'1^"paper" \override TextScript.fonts.serif = "DejaVu Sans" g'1_\markup { grob \bold bold } }
