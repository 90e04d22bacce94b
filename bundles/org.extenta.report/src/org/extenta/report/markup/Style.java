package org.extenta.report.markup;

/** The look of the report, on a screen and on paper. */
final class Style {
    static final String SHEET = """
            :root { color-scheme: only light; }
            * { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
            body { margin: 0 auto; padding: 36px 24px 60px; max-width: 948px; color: #1f2328; background: #fff;
              font: 15px/1.5 -apple-system, "Segoe UI", Helvetica, Arial, sans-serif; overflow-wrap: break-word; }
            h1 { margin: 0; font-size: 28px; line-height: 1.2; }
            h2 { margin: 40px 0 12px; padding-bottom: 4px; font-size: 21px; border-bottom: 2px solid #1f2328; }
            h3 { margin: 26px 0 8px; font-size: 16px; }
            h2, h3, h2 + p, .lead { break-after: avoid; }
            header p { margin: 4px 0 12px; color: #59636e; }
            nav { display: flex; flex-wrap: wrap; gap: 2px 16px; font-size: 13px; }
            a { color: #0b63b6; text-decoration: none; }
            a:hover { text-decoration: underline; }
            p { margin: 10px 0; }
            .lead { margin-bottom: 2px; }
            ul { margin: 2px 0 10px; padding-left: 22px; }
            li { margin: 3px 0; }
            code { font: 12.5px ui-monospace, Consolas, "DejaVu Sans Mono", monospace; color: #424a53; overflow-wrap: anywhere; }
            .table { margin: 14px 0; overflow-x: auto; }
            table { min-width: 60%; border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; }
            #summary table { width: 100%; }
            th, td { padding: 5px 10px; text-align: left; }
            th { font-size: 13px; color: #59636e; border-bottom: 1px solid #8b939c; vertical-align: bottom; }
            td { border-bottom: 1px solid #e4e7eb; }
            tr, svg, .notice, .table { break-inside: avoid; }
            td:first-child { white-space: nowrap; }
            #summary td:first-child, #provenance td:first-child { white-space: normal; min-width: 9em; }
            .number { text-align: right; white-space: nowrap; }
            caption, figcaption { caption-side: bottom; padding-top: 6px; text-align: left; font-size: 13px; color: #59636e; }
            figure { margin: 14px 0; }
            .plots { font-size: 0; }
            .plots > svg { width: 100%; height: auto; margin-bottom: 8px; vertical-align: bottom; }
            .of2 > svg { width: 50%; }
            .of3 > svg { width: 33.33%; }
            .neutral { --ink: #424a53; --fill: #eef1f4; }
            .good { --ink: #1a7040; --fill: #e3f4e9; }
            .caution { --ink: #8a5a00; --fill: #fff4d6; }
            .bad { --ink: #b3261e; --fill: #fde8e6; }
            .notice { padding: 10px 14px; background: var(--fill); border-left: 4px solid var(--ink); }
            .badge { padding: 2px 8px; border-radius: 10px; font-size: 12.5px; font-weight: 600; white-space: nowrap;
              color: var(--ink); background: var(--fill); }
            .swatch { display: inline-block; margin-left: 8px; }
            .swatch b { display: inline-block; width: 10px; height: 10px; margin-right: 4px; border-radius: 5px; }
            .bar { display: inline-block; width: 70px; height: 9px; margin-left: 8px; background: #eef1f4; }
            .bar b { display: block; height: 100%; background: #0b63b6; }
            .tint { display: block; margin: -4px -9px; padding: 4px 9px; }
            .law { font: 16px/1.3 Cambria, "STIX Two Text", "Times New Roman", serif; }
            .law sub, .law sup { font-size: 72%; line-height: 0; }
            .fraction { display: inline-block; vertical-align: middle; text-align: center; white-space: nowrap; }
            .fraction > span { display: block; padding: 2px 3px; }
            .fraction > span + span { border-top: 1px solid; }
            @media screen and (max-width: 640px) { .of2 > svg, .of3 > svg { width: 100%; } }
            @page { margin: 16mm 14mm; }
            @media print { body { max-width: none; padding: 0; zoom: 0.8; } nav { display: none; } .table { overflow: visible; } }
            """;

    private Style() {}
}
