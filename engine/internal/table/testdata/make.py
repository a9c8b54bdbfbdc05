"""Writes book.xlsx and book.xls with writers that are independent of our readers. Needs openpyxl and xlwt."""
import datetime

import openpyxl
import xlwt

# name, hidden, rows, merges as (top, bottom, left, right) from 0. A tuple is a value with its number format.
SHEETS = [
    # Over 8224 bytes, so that the shared strings of the xls need a second record.
    ("Read me", False, [["Made-up figures"], ["é" * 5000 + "氮" * 3000], ["R&D <1>"]], []),
    ("Plots", False, [
        ["region", "year", "land", "area_ha", "synthetic_n_kg", "u_activity_pct"],
        ["Henan", 2020, "upland", 0.5, 1.234, (0.125, "0.0%")],
        [None, (datetime.date(2021, 1, 1), "yyyy"), "upland", None, 300, (0.1, "0%")],
    ], [(1, 2, 0, 0), (1, 2, 3, 3)]),
    ("Old", True, [["region", "year", "n_kg"], ["Hebei", 2020, 1]], []),
    ("年鉴", False, [["单位:万吨"], [], ["地区", "氮肥"], [None, "2020年", "2021年"], ["山西", 1.5, 2]], [(2, 3, 0, 0), (2, 2, 1, 2)]),
]

new, old = openpyxl.Workbook(), xlwt.Workbook()
new.remove(new.active)
for name, hidden, rows, merges in SHEETS:
    a, b = new.create_sheet(name), old.add_sheet(name)
    a.sheet_state, b.visibility = "hidden" if hidden else "visible", int(hidden)
    for r, row in enumerate(rows):
        for c, cell in enumerate(row):
            value, shown = cell if isinstance(cell, tuple) else (cell, "General")
            if value is not None:
                a.cell(r + 1, c + 1, value).number_format = shown
                b.write(r, c, value, xlwt.easyxf(num_format_str=shown))
    for top, bottom, left, right in merges:
        a.merge_cells(start_row=top + 1, end_row=bottom + 1, start_column=left + 1, end_column=right + 1)
        b.merged_ranges.append((top, bottom, left, right))
new.save("book.xlsx")
old.save("book.xls")
