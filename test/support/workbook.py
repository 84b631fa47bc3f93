# Saves the workbook that standard input describes, with openpyxl. Usage: workbook.py FILE
import datetime, json, sys
import openpyxl
from openpyxl.utils.datetime import CALENDAR_MAC_1904

TYPES = {
    'date': datetime.date.fromisoformat,
    'time': datetime.time.fromisoformat,
    'stamp': datetime.datetime.fromisoformat,
    'hours': lambda hours: datetime.timedelta(hours=hours),
}

def typed(cell):
    return TYPES[cell[0]](cell[1]) if isinstance(cell, list) else cell

described = json.load(sys.stdin)
book = openpyxl.Workbook()
book.remove(book.active)
if described.get('is1904'):
    book.epoch = CALENDAR_MAC_1904
for name, rows in described['sheets'].items():
    sheet = book.create_sheet(name)
    for row in rows:
        sheet.append([typed(cell) for cell in row])
    for place, cell in described.get('cells', {}).items():
        sheet[place] = typed(cell)
    for place, code in described.get('formats', {}).items():
        sheet[place].number_format = code
    for cells in described.get('merged', []):
        sheet.merge_cells(cells)
book.save(sys.argv[1])
