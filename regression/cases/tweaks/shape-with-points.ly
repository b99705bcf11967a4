\version "2.24.0"
\header { texidoc = "`\\vshape` shapes a curve as `\\shape` does, and shows its control points." }
{ \vshape #'((0 . 0) (0 . 1) (0 . 1) (0 . 0)) Slur c''4( d'' e'' f'') c''-\vshape #'((0 . 0) (0 . 0.5) (0 . 0.5) (0 . 0)) ~ c'' r2 }
