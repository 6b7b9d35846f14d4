import { LOMBOK } from '../../__tests__/support/libraries.js';
import { literalEdits, replace, SOURCE_ROOT, type Work } from './work.js';

const modelFile = (n: number): string => `${SOURCE_ROOT}/com/acme/model/Order${n}.java`;
const serviceFile = (n: number): string => `${SOURCE_ROOT}/com/acme/service/OrderService${n}.java`;

function model(n: number): string {
  return `package com.acme.model;

import java.util.List;
import lombok.AllArgsConstructor;
import lombok.Builder;
import lombok.Data;
import lombok.NoArgsConstructor;

@Data
@Builder
@NoArgsConstructor
@AllArgsConstructor
public class Order${n} {
    private String customer;
    private int quantity;
    private boolean shipped;
    private List<String> notes;

    public String status() {
        return shipped ? "shipped" : "waiting";
    }
}
`;
}

/** Reads the quantity of its own order, but only the customer of the next one. */
function service(n: number, next: number): string {
  return `package com.acme.service;

import com.acme.model.Order${n};
import com.acme.model.Order${next};
import lombok.Getter;
import lombok.RequiredArgsConstructor;

@RequiredArgsConstructor
public class OrderService${n} {
    @Getter
    private final long unitPrice;

    public long price(Order${n} order) {
        return unitPrice * order.getQuantity();
    }

    public Order${n} repeat(Order${next} earlier) {
        return Order${n}.builder().customer(earlier.getCustomer()).quantity(1).build();
    }
}
`;
}

/** Half `@Data` classes and half services that use them. `classCount` is even, and 4 or more. */
export function lombokProject(classCount = 500): Work {
  const pairs = classCount / 2;
  const files = new Map<string, string>();
  for (let n = 0; n < pairs; n++) {
    files.set(modelFile(n), model(n)).set(serviceFile(n), service(n, (n + 1) % pairs));
  }
  return {
    base: { files, dependencies: [LOMBOK], processors: [LOMBOK] },
    edits: {
      ...literalEdits(modelFile(1), 'waiting'),
      'field-type': replace(modelFile(1), 'int quantity', 'long quantity'),
    },
  };
}
