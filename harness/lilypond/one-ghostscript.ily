%% Gives all the pictures of a GNU LilyPond batch to one Ghostscript. Some builds start `gs` for each
%% file, which takes a third of their time. After any fault, LilyPond starts its own as usual.
#(let* ((lily (resolve-module '(lily)))
        (spawn (module-ref lily 'ly:system #f))
        (scratch (getenv "BURIN_FARM_SCRATCH"))
        (desk (string-append scratch "/ghostscript"))
        ;; The files' processes share the one pipe, and learn by this mark that it has closed.
        (ended (string-append desk "/ended"))
        (open-pipe* (@ (ice-9 popen) open-pipe*))
        (read-line (@ (ice-9 rdelim) read-line))
        (scandir (@ (ice-9 ftw) scandir))
        (gs #f))
   ;; Runs each file of commands that it is told, and forgets all they did. An error ends it, so
   ;; that no job meets what a failed one left. It is confined from its start, and for good.
   (define DONE "burin-farm-done")
   (define JOBS
     (format #f "/.setsafe {} def /.addcontrolpath { pop pop } def
                 /done { (\\n~a\\n) print flush } bind def
                 /job { save userdict exch /burin-farm-before exch put run
                        clear cleardictstack burin-farm-before restore done } bind def
                 done { (%stdin) (r) file 4096 string readline not { exit } if job } loop"
             DONE))

   (define (done?)
     (let ((line (read-line gs)))
       (cond ((eof-object? line) (mkdir ended) #f)
             (else (or (string=? line DONE) (done?))))))

   (define (start program)
     (let ((folder (getcwd)))
       (chdir desk)
       (set! gs (with-error-to-file "log"
                  (lambda ()
                    (open-pipe* "r+" program "-q" "-dNODISPLAY" "-dSAFER" "-dNOPAUSE" "-dBATCH"
                                "-dAutoRotatePages=/None" "-dPrinted=false" "--permit-file-all=./"
                                (format #f "--permit-file-all=~a/" scratch) "-c" JOBS))))
       (chdir folder)
       (set-port-encoding! gs "UTF-8")
       (done?)))

   (define (draw command)
     (and (not (file-exists? ended))
          (or gs (start (car command)))
          (begin (format gs "~a\n" (last command))
                 (force-output gs)
                 (let ((done (done?))
                       (pages (scandir desk (lambda (name) (string-suffix? ".png" name)))))
                   (for-each (lambda (name)
                               (let ((page (string-append desk "/" name)))
                                 (if done (rename-file page name) (delete-file page))))
                             pages)
                   (and done (pair? pages))))))

   (when (and spawn (defined? 'primitive-fork))
     (mkdir desk)
     (module-set! lily 'ly:system
                  (lambda (command . rest)
                    (or (and (member "-dNODISPLAY" command) (draw command))
                        (apply spawn command rest))))))
