import { expect, test, vi } from 'vitest';
import { withheldFieldProps } from './withheld';

const [A, B] = ['{{$withheld:session/a1}}', '{{$withheld:history/b2}}'];

function fieldOf(value) {
  const stored = vi.fn();
  return { stored, ...withheldFieldProps({ value, onChange: stored }) };
}

test('markers outlive an edit around them, each in its own place', () => {
  const { value, onChange, stored } = fieldOf(`/?a=${A}&b=${B}&c=${A}`);
  expect(value).toBe('/?a={{secret not available}}&b={{secret not available 2}}&c={{secret not available}}');
  onChange(value.replace('/?a={{secret not available}}&', '/orders?'));
  expect(stored).toHaveBeenCalledWith(`/orders?b=${B}&c=${A}`);
});

test('a field that is all marker looks empty until it is typed in or deleted', () => {
  const { value, onChange, onKeyDown, stored } = fieldOf(A);
  expect(value).toBe('');
  onKeyDown({ key: 'Tab' });
  onChange('x');
  onKeyDown({ key: 'Backspace' });
  expect(stored.mock.calls).toEqual([['x'], ['']]);
});

test.each(['{{$guid}}', '{{secret not available}}', ''])('%j is left as it is', (text) => {
  expect(fieldOf(text).value).toBe(text);
});
