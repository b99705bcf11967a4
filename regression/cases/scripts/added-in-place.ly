\version "2.24.0"
\header { texidoc = "A script that is appended to default-script-alist can be used at once, and make-articulation takes properties: a boxed cross above, then below." }
#(append! default-script-alist
   `((knock (stencil . ,ly:text-interface::print) (text . ,(markup #:box #:musicglyph "scripts.stopped"))
            (padding . 0.4) (avoid-slur . around) (direction . ,UP))))
knock = #(make-articulation 'knock)
lowKnock = #(make-articulation 'knock 'direction DOWN)
{ g'2\knock g'\lowKnock }
